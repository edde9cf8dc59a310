#![no_main]

libfuzzer_sys::fuzz_target!(|fragment: &str| lyndon_lab::fuzzing::link(fragment));
