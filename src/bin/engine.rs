//! The module of the page's Web Worker, which Trunk builds.

#[global_allocator]
static ALLOCATOR: lyndon_lab::CountingAllocator = lyndon_lab::CountingAllocator;

fn main() {
    lyndon_lab::start_worker();
}
