//! SACA-K: every level's string and suffix array are views of the one array.

use super::levels::{self, Level};
use super::{TYPES, phases};
use crate::Kind;
use crate::algorithms::induced::{Event, Shift, Stage, saca_k};
use crate::algorithms::probe::Recorder;
use crate::lessons::model::*;
use crate::lessons::shared::conclude_suffix_array;

pub struct SacaK {
    levels: Vec<Level>,
    last_scan: &'static Phase,
}

impl Lesson for SacaK {
    type Event = Event;
    const ABOUT: About = About {
        intro: "*SACA-K is induced sorting with almost no extra memory:* one counter per symbol, and nothing else. Types are \
            worked out when needed. The reduced string lives in the unused half of SA, its letters point straight at the ends \
            of their buckets, and the buckets’ counters sit inside SA too.",
        first_phase: &phases::TYPE_AND_SEED,
        examples: &[
            ("banaananaanana", "One recursion, inside SA"),
            ("cacacacacaca", "One big bucket: a counter grows, then shifts"),
            ("babcbabdbabcbab", "Worst case: recursion twice over"),
            ("bacacabacabacab", "A bucket borrows its neighbour’s slot"),
            ("dcba", "Best case: no recursion"),
        ],
        legend: &[TYPES[0], TYPES[1], TYPES[2], Key::Cell(Tone::Holds, "×k: a counter")],
    };

    fn run(task: &Task, probe: &Recorder<Event>) {
        saca_k::suffix_array(task.text, probe);
    }

    fn new(setup: &mut Setup, events: &[Event]) -> Self {
        Self::with_last_scan(setup, events.iter().copied(), &phases::INDUCE_S)
    }

    fn step(&self, event: Event, s: &mut Step) {
        let depth = if let Event::Entered { level, .. } = event { level } else { s.place.level } as usize;
        let (level, child) = (&self.levels[depth], &self.levels[depth + 1]);
        let (text, sa) = (level.text, level.sa);
        match event {
            Event::Entered { stage, .. } => self.enter(s, level, child.sa.len, stage),
            Event::Seeded { suffix, slot } if level.has_counters => {
                s.carry(sa.at(slot), position(suffix), &[text.at(suffix)]);
                s.arrow("arrows", Route::Down, suffix, slot, Tone::Written);
                level.seeded(s, suffix, slot);
                say!(
                    s,
                    "Suffix {} is LMS, and its first letter {} points at its bucket’s tail. It takes the nearest free slot from \
                    there, *slot {}*.",
                    At(suffix),
                    text.symbol(suffix),
                    At(slot)
                );
            }
            Event::MovedToTail { from_slot, to_slot } => {
                let suffix = s.get(sa.at(from_slot));
                Self::slide(s, sa, from_slot, to_slot);
                level.seeded(s, suffix, to_slot);
                say!(
                    s,
                    "Suffix {} is the largest LMS suffix left, so it takes the last free slot of bucket {}, *slot {}*. It never \
                    moves left, so it overwrites nothing.",
                    text.suffix(suffix),
                    text.symbol(suffix),
                    At(to_slot)
                );
            }
            Event::Counted { .. } | Event::Shifted { .. } | Event::SeedErased { .. } => Self::count(s, level, event),
            Event::Typed { .. }
            | Event::Bucket { .. }
            | Event::Seeded { .. }
            | Event::Induced { .. }
            | Event::Passed { .. } => {
                level.step(event, s);
            }
            _ => Self::reduce(s, level, child, event),
        }
    }

    fn conclude(&self, s: &mut Step) {
        conclude_suffix_array(s, self.top().text, self.top().sa, 1);
        say!(s, "All the work was done inside this one array.");
    }

    fn draw(&self, event: Option<Event>, d: &mut Drawing) {
        self.draw_level(event, d);
        if d.is_end {
            d.suffixes(5, &|_, _| Tone::Plain);
        }
        draw_memory(d, &[], "5n bytes + σ words");
    }
}

/// Bytes per symbol: the text, SA, and the named arrays of 4n bytes each, on a scale that all the lessons share.
pub fn draw_memory(d: &mut Drawing, arrays: &[&str], total: &str) {
    let array =
        |(index, name): (u32, &&str)| Mark::new(1 + 4 * index, 5 + 4 * index, words!(d, "{} 4n", *name), Tone::Holds);
    let mut parts = vec![Mark::new(0, 1, "text n", Tone::Settled)];
    parts.extend((0..).zip(["SA"].iter().chain(arrays)).map(array));
    d.panel("memory", 0);
    d.track("memory", Form::Meter).label("Memory").note(total).extent(17).add(parts);
}

/// From one slot of SA to another.
fn arrow(s: &mut Step, from_slot: u32, to_slot: u32) {
    s.arc("arrows", from_slot, to_slot, "", Tone::Written);
    s.cursor("cursors", from_slot, "from", Tone::Read);
    if to_slot != from_slot && s.place.phase != &phases::PLACE {
        s.cursor("cursors", to_slot, "to", Tone::Written);
    }
}

impl SacaK {
    /// `last_scan` lets a lesson that hooks into the last scan give its own pseudocode.
    pub fn with_last_scan(setup: &mut Setup, events: impl Iterator<Item = Event>, last_scan: &'static Phase) -> Self {
        let lengths = levels::lengths(events);
        let (text, all) = (setup.text_with_sentinel(), setup.empty("SA", 0, lengths[0]));
        setup.result(Kind::SuffixArray, all, 1);
        let mut levels = vec![Level::new(setup, text, all, true)];
        for (depth, lens) in (1..).zip(lengths.windows(2)) {
            let text = setup.view(all.view("Text", depth, lens[0] - lens[1]..lens[0]));
            let sa = setup.view(all.view("SA", depth, 0..lens[1]));
            levels.push(Level::new(setup, text, sa, true));
        }
        Self { levels, last_scan }
    }

    pub fn top(&self) -> &Level {
        &self.levels[0]
    }

    pub fn draw_level(&self, event: Option<Event>, d: &mut Drawing) {
        let depth = d.place.level as usize;
        let (level, count) = (&self.levels[depth], self.levels[depth + 1].sa.len);
        if depth > 0 {
            let all = self.top().sa;
            d.panel("all", all.len);
            d.ruler(all.len);
            d.cells(all).small().label("All of SA");
            let mut regions = vec![Mark::new(0, level.sa.len, words!(d, "SA {}", depth as u32), Tone::Read)];
            for (deeper, parent) in self.levels[1..=depth].iter().zip(&self.levels) {
                let label = words!(d, "text {}", deeper.text.level);
                regions.push(Mark::new(parent.sa.len - deeper.text.len, parent.sa.len, label, Tone::Holds));
            }
            d.track("regions", Form::Bands).label("Used as").add(regions);
        }
        level.draw_text(d);
        level.draw_sa(d, event, None);

        let (stage, len) = (level.stage(d.board), level.sa.len);
        if matches!(stage, Stage::Name | Stage::MapBack) {
            let (front, back, back_start) = match event {
                Some(Event::Gathered { .. }) => ("LMS, by substring", "", len),
                Some(Event::Named { .. }) => ("LMS, then tails", "names, at half their position", count),
                Some(Event::Packed { .. } | Event::Renamed { .. }) => ("tails", "reduced string", len - count),
                Some(Event::Listed { .. } | Event::MappedBack { .. }) => ("sorted", "LMS positions", len - count),
                Some(Event::Entered { stage: Stage::Name, .. }) => ("", "", len),
                _ => ("its suffix array", "reduced string", len - count),
            };
            let regions = [Mark::new(0, count, front, Tone::Read), Mark::new(back_start, len, back, Tone::Holds)];
            d.track("halves", Form::Bands)
                .label("Used as")
                .add(regions.into_iter().filter(|mark| !mark.label.is_empty()));
        }
    }

    fn enter(&self, s: &mut Step, level: &Level, lms_count: u32, stage: Stage) {
        use phases::*;
        let depth = level.text.level;
        let scans = match depth {
            0 => [&SORT_L, &SORT_S, &INDUCE_L, self.last_scan],
            _ => [&COUNTED_SORT_L, &COUNTED_SORT_S, &COUNTED_INDUCE_L, &COUNTED_INDUCE_S],
        };
        let seed = &TYPE_AND_SEED;
        s.enter(
            [seed, seed, scans[0], scans[1], &NAME_IN_PLACE, &MAP_BACK_IN_PLACE, &PLACE, scans[2], scans[3]]
                [stage as usize],
            depth,
        );
        level.set_stage(s, stage);
        match stage {
            Stage::Seed if depth == 0 => say!(
                s,
                "Counting the symbols tells where each *bucket* lies: the slots of the suffixes \
                that start alike. These counters are the only table that SACA-K will use."
            ),
            Stage::Seed => {
                s.clear(level.sa, 0..level.sa.len);
                say!(
                    s,
                    "Some names repeat, so *level {} sorts the reduced string*, in the first {} slots of the same array. It needs \
                    no bucket table: each letter is a pointer, like {}, to the slot that its bucket fills from.",
                    depth,
                    level.sa.len,
                    level.text.symbol(0)
                );
            }
            Stage::Name => say!(
                s,
                "An *LMS substring* runs from one LMS position to the next, and the scans have sorted these. At most \
                half the positions are LMS, so they and their *names* fit in SA together."
            ),
            Stage::MapBack => say!(
                s,
                "The front of SA holds the reduced string’s suffix array. *Mapping it back sorts the LMS \
                suffixes of level {}*, and the reduced string is no longer needed.",
                depth
            ),
            Stage::PlaceSorted => {
                s.clear(level.sa, lms_count..level.sa.len);
                level.open(s, stage);
            }
            _ => level.open(s, stage),
        }
    }

    fn slide(s: &mut Step, sa: Row, from_slot: u32, to_slot: u32) {
        s.shift(sa.at(from_slot), sa.at(to_slot));
        arrow(s, from_slot, to_slot);
    }

    /// The steps between the presorting scans and the placing of the sorted LMS suffixes.
    fn reduce(s: &mut Step, level: &Level, child: &Level, event: Event) {
        let (text, sa, count) = (level.text, level.sa, child.sa.len);
        let back = |index| sa.at(sa.len - count + index);
        match event {
            Event::Gathered { from_slot, to_slot } => {
                s.line("gather");
                let suffix = s.get(sa.at(from_slot));
                let passed =
                    (to_slot..from_slot).rev().take_while(|&slot| s.board[sa.at(slot)].is_filled()).count() as u32;
                s.clear(sa, from_slot - passed..from_slot);
                Self::slide(s, sa, from_slot, to_slot);
                s.read(level.types.at(suffix));
                say!(
                    s,
                    "Suffix {} is the next LMS suffix in SA, so it goes to the front, *slot {}*. The other entries have done their \
                    work and are dropped.",
                    text.suffix(suffix),
                    At(to_slot)
                );
            }
            Event::Named { position, rank, name, .. } => {
                if rank == 0 {
                    s.clear(sa, count..sa.len);
                }
                level.compare_substrings(s, event, Value::Pointer(name));
                s.carry(sa.at(count + position / 2), Value::Pointer(name), &[sa.at(rank)]);
                s.write(sa.at(name), Value::Pointer(rank), &[]);
                arrow(s, rank, count + position / 2);
                say!(
                    s,
                    "A name is the slot of the first such substring, and that slot notes the last, {}.",
                    Value::Pointer(rank)
                );
            }
            Event::Packed { from_slot, to_slot } => {
                s.line("pack");
                Self::slide(s, sa, from_slot, to_slot);
                say!(
                    s,
                    "The names stand in text order, with gaps. Closing them puts {} in *slot {}*, so that the reduced string ends \
                    up at the back of SA.",
                    sa.symbol(to_slot),
                    At(to_slot)
                );
            }
            Event::Renamed { index, head, tail } => {
                s.line("rename");
                s.carry(back(index), Value::Pointer(tail), &[sa.at(head)]);
                arrow(s, head, back(index).index);
                say!(
                    s,
                    "Letter {} of the reduced string is S-type, and S-type suffixes fill a bucket from its tail. Slot {} notes \
                    that tail, so *the letter now reads {}*. Order and types stay the same.",
                    At(index),
                    At(head),
                    Value::Pointer(tail)
                );
            }
            Event::Ranked { index, rank } => {
                s.line("rank");
                s.carry(sa.at(rank), position(index), &[back(index)]);
                arrow(s, back(index).index, rank);
                ask!(
                    s,
                    Answer::Cell(sa.at(rank)),
                    "All names differ. Which slot does reduced suffix {} take?",
                    At(index)
                );
                say!(
                    s,
                    "All names differ, so no recursion is needed: reduced suffix {} starts with {}, and goes to *slot {}*.",
                    At(index),
                    Value::Pointer(rank),
                    At(rank)
                );
            }
            Event::Listed { index, position: start } => {
                s.line("list");
                s.carry(back(index), position(start), &[level.types.at(start)]);
                s.arrow("arrows", Route::Down, start, back(index).index, Tone::Written);
                say!(
                    s,
                    "Letter {} of the reduced string stood for the LMS suffix at {}. No list of those was kept, so the text is classified again, and *{1} replaces the letter*.",
                    At(index),
                    At(start)
                );
            }
            Event::MappedBack { rank, index, position: start } => {
                s.line("map");
                s.write(sa.at(rank), position(start), &[sa.at(rank)]);
                s.copy(back(index), sa.at(rank));
                arrow(s, back(index).index, rank);
                say!(
                    s,
                    "Slot {} held reduced suffix {}, which stands for *LMS suffix {}*.",
                    At(rank),
                    At(index),
                    text.suffix(start)
                );
            }
            _ => unreachable!("SACA-K has no other event"),
        }
    }

    /// The steps that keep the buckets' counters inside SA.
    fn count(s: &mut Step, level: &Level, event: Event) {
        let sa = level.sa;
        match event {
            Event::Counted { slot, count } => {
                s.line("count");
                s.write(sa.at(slot), Value::Counter(count), &[]);
                s.cursor("cursors", slot, "counter", Tone::Written);
                say!(
                    s,
                    "A suffix that starts with {} is on its way. With no table to ask, *slot {} itself counts the bucket’s entries: \
                    {}*. They stand beside it, one slot off.",
                    Value::Pointer(slot),
                    At(slot),
                    count
                );
            }
            Event::Shifted { counter_slot, far_slot, cause } => {
                s.line("shift");
                let direction = if far_slot > counter_slot { 1 } else { -1 };
                for slot in (0..far_slot.abs_diff(counter_slot))
                    .map(|moved| counter_slot.wrapping_add_signed(direction * moved as i32))
                {
                    s.shift(sa.at(slot.wrapping_add_signed(direction)), sa.at(slot));
                }
                arrow(s, far_slot, counter_slot);
                match cause {
                    Shift::BucketFull => say!(
                        s,
                        "One more suffix comes for bucket {}, and there is no free slot beyond its entries, so \
                        it is the last.",
                        Value::Pointer(counter_slot)
                    ),
                    Shift::SlotReclaimed => say!(
                        s,
                        "Bucket {} needs its first slot, which bucket {} has borrowed and so must be full.",
                        Value::Pointer(far_slot),
                        Value::Pointer(counter_slot)
                    ),
                    Shift::PassEnded => {
                        say!(s, "The pass is over, and bucket {} still has its counter.", Value::Pointer(counter_slot))
                    }
                }
                say!(s, "*The entries shift over the counter in slot {}*, into their true slots.", At(counter_slot));
            }
            Event::SeedErased { slot } => {
                s.line("erase");
                let suffix = level.scan(s, slot);
                s.write(sa.at(slot), Value::Empty, &[]);
                say!(
                    s,
                    "LMS suffix {} has done its work, so *it is erased*. The next scan can tell a free slot only by its being empty.",
                    At(suffix)
                );
            }
            _ => unreachable!("only these events concern counters"),
        }
    }
}
