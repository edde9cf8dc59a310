//! The room that an element has.

use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

/// Width and height in pixels, which are 0 until the element is laid out.
#[hook]
pub fn use_size(node: &NodeRef) -> (f32, f32) {
    let size = use_state_eq(|| (0, 0));
    let setter = size.setter();
    use_effect_with(node.clone(), move |node| {
        let observing = node.cast::<Element>().and_then(|element| {
            let observed = element.clone();
            let measure = move || setter.set((observed.client_width(), observed.client_height()));
            measure();
            let callback = Closure::<dyn Fn()>::new(measure);
            let observer = ResizeObserver::new(callback.as_ref().unchecked_ref()).ok()?;
            observer.observe(&element);
            Some((observer, callback))
        });
        move || observing.iter().for_each(|(observer, _)| observer.disconnect())
    });
    (size.0 as f32, size.1 as f32)
}
