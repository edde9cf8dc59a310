//! A hold on one player's state from outside Yew. It answers at once, before the first render too.

use crate::ui::Store;
use crate::ui::state::{Action, State};
use std::cell::RefCell;
use std::rc::Rc;

#[derive(Clone)]
pub struct Remote(Rc<RefCell<Holder>>);

#[derive(Clone)]
enum Holder {
    Unrendered(Box<State>),
    Rendered(Store),
}

impl PartialEq for Remote {
    fn eq(&self, other: &Remote) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Remote {
    pub fn new(state: State) -> Remote {
        Remote(Rc::new(Holder::Unrendered(state.into()).into()))
    }

    /// From now on the component's store holds the state.
    pub fn hand_over(&self, store: &Store) {
        self.0.replace(Holder::Rendered(store.clone()));
    }

    pub fn read<T>(&self, look: impl FnOnce(&State) -> T) -> T {
        match &*self.0.borrow() {
            Holder::Unrendered(state) => look(state),
            // A handle keeps every state that is read through it, so a copy does the reading.
            Holder::Rendered(store) => look(&store.clone()),
        }
    }

    pub fn dispatch(&self, action: Action) {
        let dispatcher = match &mut *self.0.borrow_mut() {
            Holder::Unrendered(state) => return state.apply(action),
            Holder::Rendered(store) => store.dispatcher(),
        };
        dispatcher.dispatch(action);
    }
}
