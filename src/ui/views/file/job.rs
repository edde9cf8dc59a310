//! A Web Worker, www/page/worker.js, and the messages to and from it.

use crate::ui::controls::slot;
use gloo_events::EventListener;
use js_sys::{Array, Object, Reflect};
use wasm_bindgen::prelude::*;
use web_sys::{Worker, WorkerOptions, WorkerType};
use yew::prelude::*;

const DID_NOT_START: &str = "The worker that computes did not start. Check your connection, and try again.";

/// A JavaScript value, read as it stands so that the page needs no parser. What is missing reads as empty.
#[derive(Clone, Default, PartialEq)]
pub struct Message(pub JsValue);

impl Message {
    pub fn new() -> Self {
        Message(Object::new().into())
    }

    pub fn with(self, key: &str, value: JsValue) -> Self {
        Reflect::set(&self.0, &key.into(), &value).ok();
        self
    }

    pub fn get(&self, key: &str) -> Message {
        Message(if self.is_set() { Reflect::get(&self.0, &key.into()).unwrap_or_default() } else { JsValue::UNDEFINED })
    }

    pub fn is_set(&self) -> bool {
        self.0.is_truthy()
    }

    pub fn text(&self, key: &str) -> String {
        self.get(key).string()
    }

    pub fn string(&self) -> String {
        self.0.as_string().unwrap_or_default()
    }

    pub fn number(&self) -> f64 {
        self.0.as_f64().unwrap_or_default()
    }

    pub fn count(&self) -> usize {
        self.number() as usize
    }

    pub fn items(&self) -> Vec<Message> {
        self.0.dyn_ref::<Array>().map(|items| items.iter().map(Message).collect()).unwrap_or_default()
    }

    pub fn each(&self, draw: &dyn Fn(&Message) -> Html) -> Html {
        self.items().iter().map(draw).collect()
    }
}

/// Dropping it ends the worker at once, which is the only way to interrupt WebAssembly, and frees its memory.
pub struct Job {
    worker: Worker,
    _listeners: [EventListener; 2],
    /// The last report of progress, or nothing once the request is answered.
    pub progress: Message,
}

impl Job {
    pub fn start(request: Message, on_reply: fn(Message)) -> Result<Job, String> {
        let options = WorkerOptions::new();
        options.set_type(WorkerType::Module);
        let worker = Worker::new_with_options("worker.js", &options).map_err(|_| DID_NOT_START)?;
        let listener = |name| {
            EventListener::new(&worker, name, move |event| {
                let reply = Message(event.into()).get("data");
                on_reply(if reply.is_set() { reply } else { Message::new().with("problem", DID_NOT_START.into()) })
            })
        };
        let progress = Message::new().with("stage", "Starting".into());
        let job = Job { _listeners: [listener("message"), listener("error")], worker, progress };
        job.ask(request);
        Ok(job)
    }

    pub fn ask(&self, request: Message) {
        self.worker.post_message(&request.0).ok();
    }
}

impl Drop for Job {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

/// The status stays in the page while it is empty, so that a screen reader hears it change.
pub fn progress(job: &Option<Job>, when_idle: &str) -> Html {
    let report = job.as_ref().map(|job| &job.progress).filter(|report| report.is_set());
    let percent = |report: &Message| ((report.get("share").number() * 100.0) as usize).to_string();
    html! {
        <div class="row progress">
            {slot(report.map(|report| html! { <progress aria-label="Progress" max="100" value={percent(report)} /> }))}
            <span role="status">{report.map_or(when_idle.into(), |report| report.text("stage") + "…")}</span>
        </div>
    }
}
