//! Who found each algorithm, and where it is published. docs/algorithms.md has the full list of sources.

pub struct Credit {
    pub authors: &'static str,
    /// The title, the venue and the year, and the restatement that the code follows, if any.
    pub source: &'static str,
}

impl Credit {
    pub fn in_full(&self) -> String {
        format!("{}. {}.", self.authors, self.source)
    }
}

pub const LYNDON: Credit = Credit {
    authors: "The words are named after Lyndon",
    source: "On Burnside’s Problem, Transactions of the American Mathematical Society 77, 1954",
};

pub const MANBER_MYERS: Credit = Credit {
    authors: "Manber and Myers",
    source: "Suffix Arrays: A New Method for On-Line String Searches, SIAM Journal on Computing 22, 1993",
};

pub const BURROWS_WHEELER: Credit = Credit {
    authors: "Burrows and Wheeler",
    source: "A Block-sorting Lossless Data Compression Algorithm, Digital Systems Research Center, report 124, 1994",
};

pub const FERRAGINA_MANZINI: Credit =
    Credit { authors: "Ferragina and Manzini", source: "Opportunistic Data Structures with Applications, FOCS 2000" };

pub const KARKKAINEN_SANDERS: Credit =
    Credit { authors: "Kärkkäinen and Sanders", source: "Simple Linear Work Suffix Array Construction, ICALP 2003" };

pub const NONG_ZHANG_CHAN: Credit = Credit {
    authors: "Nong, Zhang and Chan",
    source: "Linear Suffix Array Construction by Almost Pure Induced-Sorting, Data Compression Conference 2009",
};

pub const NONG: Credit = Credit {
    authors: "Nong",
    source: "Practical Linear-Time O(1)-Workspace Suffix Sorting for Constant Alphabets, ACM Transactions on \
        Information Systems 31, 2013",
};

pub const LOUZA: Credit = Credit {
    authors: "Louza, Mantaci, Manzini, Sciortino and Telles",
    source: "Inducing the Lyndon Array, SPIRE 2019",
};

pub const PARACHA: Credit = Credit {
    authors: "Paracha",
    source: "Lyndon Factors and Periodicities in Strings, PhD thesis, McMaster University, 2018",
};

pub const FOLKLORE: Credit = Credit {
    authors: "Folklore, set out by Franek, Islam, Rahman and Smyth",
    source: "Algorithms to Compute the Lyndon Array, Prague Stringology Conference 2016; as given in Paracha’s \
        thesis, 2018",
};

pub const FRANEK_2016: Credit = Credit {
    authors: "Franek, Islam, Rahman and Smyth",
    source: "Algorithms to Compute the Lyndon Array, Prague Stringology Conference 2016; as given in Paracha’s \
        thesis, 2018",
};

pub const HOHLWEG: Credit = Credit {
    authors: "Hohlweg and Reutenauer",
    source: "Lyndon Words, Permutations and Trees, Theoretical Computer Science 307, 2003; as given in Paracha’s \
        thesis, 2018",
};

pub const FRANEK_2016_OUTLINED: Credit = Credit {
    authors: "Franek, Islam, Rahman and Smyth",
    source: "Algorithms to Compute the Lyndon Array, Prague Stringology Conference 2016; completed from the \
        outline in Paracha’s thesis, 2018",
};

pub const LOUZA_2018: Credit = Credit {
    authors: "Louza, Smyth, Manzini and Telles",
    source: "Lyndon Array Construction during Burrows–Wheeler Inversion, Journal of Discrete Algorithms 50, 2018",
};

pub const ELLERT: Credit = Credit {
    authors: "Ellert, after Bille, Ellert, Fischer, Gørtz, Kurpicz, Munro and Rotenberg",
    source: "Lyndon Arrays Simplified, ESA 2022; after Space Efficient Construction of Lyndon Arrays in Linear \
        Time, ICALP 2020",
};

pub const BAIER: Credit = Credit {
    authors: "Baier",
    source: "Linear-time Suffix Sorting: A New Approach for Suffix Array Construction, CPM 2016; as given in \
        Paracha’s thesis, 2018",
};

pub const GROULT: Credit = Credit {
    authors: "Groult, Guionard-Kagan, Lecroq, Lefebvre, Morisse, Prieur-Gaston, Rocher and Salson",
    source: "Linear Computation of the Lyndon Array and the Suffix Array, an undated draft",
};

pub const FRANEK_2017: Credit = Credit {
    authors: "Franek, Paracha and Smyth",
    source: "The Linear Equivalence of the Suffix Array and the Partially Sorted Lyndon Array, Prague Stringology \
        Conference 2017; as given in Paracha’s thesis, 2018",
};

pub const DUVAL: Credit = Credit {
    authors: "Duval",
    source: "Factorizing Words over an Ordered Alphabet, Journal of Algorithms 4, 1983; as given by Ghuman, \
        Giaquinta and Tarhio, 2014",
};

pub const I_NAKASHIMA: Credit = Credit {
    authors: "I, Nakashima, Inenaga, Bannai and Takeda",
    source: "Faster Lyndon Factorization Algorithms for SLP and LZ78 Compressed Text, SPIRE 2013; as given by \
        Ghuman, Giaquinta and Tarhio, 2014",
};

pub const GHUMAN: Credit = Credit {
    authors: "Ghuman, Giaquinta and Tarhio",
    source: "Alternative Algorithms for Lyndon Factorization, Prague Stringology Conference 2014",
};

pub const RESTATED_BY_MANTACI: Credit = Credit {
    authors: "Earlier work, restated by Mantaci, Restivo, Rosone and Sciortino",
    source: "As given in Suffix Array and Lyndon Factorization of a Text, Journal of Discrete Algorithms 28, 2014",
};

pub const MANTACI: Credit = Credit {
    authors: "Mantaci, Restivo, Rosone and Sciortino",
    source: "Suffix Array and Lyndon Factorization of a Text, Journal of Discrete Algorithms 28, 2014",
};

pub const GIL_SCOTT: Credit = Credit {
    authors: "Gil and Scott; Kufleitner",
    source: "A Bijective String Sorting Transform, arXiv:1201.3077, 2012; On Bijective Variants of the \
        Burrows–Wheeler Transform, Prague Stringology Conference 2009",
};

pub const CHEN_FOX_LYNDON: Credit = Credit {
    authors: "Chen, Fox and Lyndon",
    source: "Free Differential Calculus IV, Annals of Mathematics 68, 1958; as given in Paracha’s thesis, 2018",
};

pub const DUVAL_1988: Credit = Credit {
    authors: "Duval",
    source: "Génération d’une section des classes de conjugaison et arbre des mots de Lyndon de longueur bornée, \
        Theoretical Computer Science 60, 1988; as given in Paracha’s thesis, 2018",
};

pub const BANNAI: Credit = Credit {
    authors: "Bannai, I, Inenaga, Nakashima, Takeda and Tsuruta",
    source: "The “Runs” Theorem, SIAM Journal on Computing 46, 2017; as given in Paracha’s thesis, 2018",
};

pub const KASAI: Credit = Credit {
    authors: "Kasai, Lee, Arimura, Arikawa and Park",
    source: "Linear-Time Longest-Common-Prefix Computation in Suffix Arrays and Its Applications, CPM 2001",
};
