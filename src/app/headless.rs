//! `solve` and `advise` for a script, with no interface.

use std::any::Any;
use std::cell::RefCell;
use std::rc::Rc;

use serde::Deserialize;
use wasm_bindgen::prelude::*;
use yew::Callback;

use super::services::host::refusal;
use super::services::planner::{Phase, Planner, Progress, usual_worker_count};
use super::services::requests::{PlanRequest, Request};
use super::state::Settings;
use crate::advise::{AdviseMethod, AdviseOptions, advice};
use crate::messages::{Locale, message};
use crate::model::{Entry, InputError, Job, limits, read_json};
use crate::solve::{Method, Options};

#[wasm_bindgen]
extern "C" {
    #[derive(Clone)]
    pub type Listener;

    #[wasm_bindgen(method, getter, js_name = wantsProgress)]
    fn wants_progress(this: &Listener) -> bool;

    /// `best` is there only when it has changed.
    #[wasm_bindgen(method)]
    fn progress(this: &Listener, done: f64, seconds: f64, best: Option<String>);

    #[wasm_bindgen(method)]
    fn finish(this: &Listener, answer: &str);

    #[wasm_bindgen(method)]
    fn fail(this: &Listener, reason: &str);
}

/// The options that a script may give to `solve` or to `advise`.
#[derive(Default, Deserialize)]
#[serde(
    default,
    deny_unknown_fields,
    rename_all = "camelCase",
    expecting = "options"
)]
struct ScriptOptions {
    method: Option<String>,
    time: Entry,
    effort: Entry,
    seed: Entry,
    threads: Entry,
    fewer_patterns: Entry,
    min: Entry,
    max: Entry,
    step: Entry,
    sizes: Entry,
    use_stock: Option<bool>,
}

impl ScriptOptions {
    fn options(&self) -> Result<Options, InputError> {
        let [time, effort, seed, fewer_patterns] =
            [&self.time, &self.effort, &self.seed, &self.fewer_patterns].map(Entry::to_string);
        Settings {
            method: Method::Auto,
            time,
            effort,
            seed,
            fewer_patterns,
        }
        .options()
    }

    fn method<M: Copy>(&self, all: &[M], name: fn(M) -> &'static str) -> Result<M, InputError> {
        let names: Vec<&str> = all.iter().copied().map(name).collect();
        let place = names
            .iter()
            .position(|&name| name == self.method.as_deref().unwrap_or("auto"));
        place.map(|place| all[place]).ok_or_else(|| {
            InputError::new(
                "method",
                message!("not-a-choice", choices = names.join(", ")),
            )
        })
    }

    fn workers(&self) -> Result<usize, InputError> {
        let count = self
            .threads
            .count()
            .map_err(|cause| InputError::new("threads", cause))?;
        Ok(count.map_or_else(usual_worker_count, |count| {
            (count as usize).min(limits::THREADS)
        }))
    }
}

/// A search that is under way. Freeing it ends its workers.
#[wasm_bindgen]
pub struct Search(#[expect(dead_code, reason = "it is only held")] Box<dyn Any>);

#[wasm_bindgen]
impl Search {
    pub fn solve(job: &str, options: &str, listener: Listener) -> Result<Self, JsValue> {
        Self::read(job, options, |job, given| {
            let options = Options {
                method: given.method(Method::ALL, Method::name)?,
                ..given.options()?
            };
            options.validate(&job)?;
            let request = PlanRequest {
                job: Rc::new(job),
                options,
                head_start: None,
            };
            Ok(Self::start(request, given.workers()?, listener, |plan| {
                Some(plan.to_json())
            }))
        })
    }

    pub fn advise(job: &str, options: &str, listener: Listener) -> Result<Self, JsValue> {
        Self::read(job, options, |job, given| {
            let Options {
                time, effort, seed, ..
            } = given.options()?;
            let unit = job.unit;
            let lengths = [&given.min, &given.max, &given.step].map(Entry::to_string);
            let range = AdviseOptions::read(lengths.each_ref().map(String::as_str), unit)?;
            let sizes = given
                .sizes
                .count()
                .map_err(|cause| InputError::new("sizes", cause))?
                .unwrap_or(1) as u32;
            let method = given.method(&AdviseMethod::ALL, AdviseMethod::name)?;
            let options = AdviseOptions {
                sizes,
                use_stock: given.use_stock.unwrap_or(false),
                method,
                time,
                effort,
                seed,
                ..range
            };
            let question = Rc::new(options.request(&job)?);
            let workers = given.workers()?;
            Ok(Self::start(question, workers, listener, move |charts| {
                let advice = advice(charts.iter().map(Rc::as_ref), unit).ok()??;
                Some(advice.to_json())
            }))
        })
    }

    fn read(
        job: &str,
        options: &str,
        start: impl FnOnce(Job, ScriptOptions) -> Result<Self, InputError>,
    ) -> Result<Self, JsValue> {
        let search = Job::from_json(job).and_then(|job| start(job, read_json(options.as_bytes())?));
        search.map_err(|error| refusal(&error, &Locale::english()))
    }

    /// `to_json` gives nothing for an answer that fails its check.
    fn start<R: Request>(
        request: R,
        workers: usize,
        listener: Listener,
        to_json: impl Fn(&R::Answer) -> Option<String> + 'static,
    ) -> Self {
        let last_answer = RefCell::new(None);
        let notify = move |progress: Progress<R>| {
            let Progress {
                answer,
                phase,
                seconds,
                ..
            } = progress;
            if let Phase::Searching(done) = phase {
                if listener.wants_progress() {
                    let has_changed = last_answer.replace(answer.clone()) != answer;
                    let best = answer.as_ref().filter(|_| has_changed).and_then(&to_json);
                    listener.progress(done, seconds, best);
                }
                return;
            }
            match (phase.failure(), answer.as_ref().and_then(&to_json)) {
                (None, Some(answer)) => listener.finish(&answer),
                (failure, _) => {
                    let reason = failure.unwrap_or(message!("check-failed"));
                    listener.fail(&Locale::english().text(&reason));
                }
            }
        };
        let planner = Planner::with_workers(workers, Callback::from(notify));
        planner.start(request);
        Self(Box::new(planner))
    }
}
