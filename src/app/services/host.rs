//! What the scripts in `www/scripts/` do for the planner. `programs.d.ts` there has their side of
//! this.

use wasm_bindgen::prelude::*;

use crate::messages::Locale;
use crate::model::InputError;

#[wasm_bindgen]
extern "C" {
    /// The page or the element that a planner is shown in.
    #[derive(Clone, PartialEq)]
    pub type Host;

    /// Where keys, drops and pastes are heard: all of the page, or the element alone.
    #[wasm_bindgen(method, getter)]
    pub fn scope(this: &Host) -> web_sys::EventTarget;

    #[wasm_bindgen(method)]
    pub fn print(this: &Host);

    #[wasm_bindgen(method, js_name = chooseLanguage)]
    pub fn choose_language(this: &Host, tag: &str);

    /// Changes to the new version that is waiting.
    #[wasm_bindgen(method)]
    pub fn update(this: &Host);

    /// Reports a changed order. Any plan that was reported before no longer holds.
    #[wasm_bindgen(method, js_name = orderChanged)]
    pub fn order_changed(this: &Host, job: &str);

    #[wasm_bindgen(method, js_name = planChanged)]
    pub fn plan_changed(this: &Host, job: &str, plan: &str, shopping_list: &str, is_final: bool);

    #[wasm_bindgen(method, js_name = searchFailed)]
    pub fn search_failed(this: &Host, reason: &str);

    #[wasm_bindgen(method)]
    pub fn submit(this: &Host);
}

#[wasm_bindgen(raw_module = "#scripts/workers.js")]
extern "C" {
    /// If the program cannot be loaded, the worker has an `error` event.
    #[wasm_bindgen(catch, js_name = startWorker)]
    pub fn start_worker(program: &str) -> Result<web_sys::Worker, JsValue>;

    #[wasm_bindgen(js_name = countCores)]
    pub fn count_cores() -> usize;
}

#[wasm_bindgen(raw_module = "#scripts/errors.js")]
extern "C" {
    #[wasm_bindgen(js_name = inputError)]
    fn input_error(fields: Vec<String>, messages: Vec<String>) -> JsValue;
}

/// The error to throw at a script that gave bad input.
pub fn refusal(error: &InputError, locale: &Locale) -> JsValue {
    let (fields, messages) = error
        .faults
        .iter()
        .map(|fault| (fault.field.clone(), locale.text(&fault.cause)))
        .unzip();
    input_error(fields, messages)
}
