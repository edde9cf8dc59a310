//! The page, which Trunk builds.

fn main() {
    lyndon_lab::start_page();
}
