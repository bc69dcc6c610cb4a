//! A planner on a page, as its script holds it.

use std::rc::Rc;

use wasm_bindgen::prelude::*;
use web_sys::Element;
use yew::{AppHandle, Renderer};

use super::components::{App, GivenJob, Printer, Setup};
use super::services::fresh_id;
use super::services::host::{Host, refusal};
use super::state::HostConfig;
use crate::messages::{Locale, Translation, message};
use crate::model::{Catalogue, Currency, InputError, JobFile, Unit};

/// Each setter changes nothing if it throws, and what is set counts from the next
/// [`show`](Self::show). Freeing it takes the planner away and ends its workers.
#[wasm_bindgen]
pub struct Mount {
    root: Element,
    setup: Setup,
    app: Option<AppHandle<App>>,
}

#[wasm_bindgen]
impl Mount {
    #[wasm_bindgen(constructor)]
    pub fn new(root: Element, host: Host, is_embedded: bool) -> Self {
        let locale = Rc::new(Locale::english());
        let host_config = is_embedded.then(Rc::default);
        Self {
            root,
            setup: Setup {
                host,
                printer: Printer::new(),
                locale,
                host_config,
                given: None,
                has_update: false,
            },
            app: None,
        }
    }

    #[wasm_bindgen(js_name = setLanguage)]
    pub fn set_language(&mut self, tag: String, messages: String) {
        if tag != self.setup.locale.language.tag {
            let numbers = self.setup.locale.translation.numbers.clone();
            self.setup.locale = Rc::new(Locale::new(Translation {
                tag,
                messages,
                numbers,
            }));
        }
    }

    /// Formats that cannot be read leave the numbers to the language.
    #[wasm_bindgen(js_name = setNumbers)]
    pub fn set_numbers(&mut self, json: &str) {
        let numbers = serde_json::from_str(json).ok();
        let translation = &self.setup.locale.translation;
        if numbers != translation.numbers {
            self.setup.locale = Rc::new(Locale::new(Translation {
                numbers,
                ..translation.clone()
            }));
        }
    }

    #[wasm_bindgen(js_name = setCatalogue)]
    pub fn set_catalogue(&mut self, json: Option<String>) -> Result<(), JsValue> {
        let catalogue = json
            .map(|json| Catalogue::from_json(json.as_bytes()).map(Rc::new))
            .transpose();
        self.change_host_config(catalogue, |host_config, catalogue| {
            host_config.catalogue = catalogue
        })
    }

    #[wasm_bindgen(js_name = setUnit)]
    pub fn set_unit(&mut self, symbol: Option<String>) -> Result<(), JsValue> {
        let read = |symbol: String| {
            let known = Unit::ALL.into_iter().find(|unit| unit.symbol() == symbol);
            known.ok_or_else(|| {
                let choices = Unit::ALL.map(Unit::symbol).join(", ");
                InputError::new("unit", message!("not-a-choice", choices = choices))
            })
        };
        self.change_host_config(symbol.map(read).transpose(), |host_config, unit| {
            host_config.unit = unit
        })
    }

    #[wasm_bindgen(js_name = setCurrency)]
    pub fn set_currency(&mut self, code: &str) -> Result<(), JsValue> {
        let currency = Currency::parse(code)
            .ok_or_else(|| InputError::new("currency", message!("not-a-currency")));
        self.change_host_config(currency, |host_config, currency| {
            host_config.currency = currency.code().to_owned()
        })
    }

    #[wasm_bindgen(js_name = setOrdering)]
    pub fn set_ordering(
        &mut self,
        is_locked: bool,
        submit_label: Option<String>,
    ) -> Result<(), JsValue> {
        self.change_host_config(Ok(()), |host_config, ()| {
            host_config.is_locked = is_locked;
            host_config.submit_label = submit_label;
        })
    }

    /// Opens a job, or a blank one if there is no `json`.
    #[wasm_bindgen(js_name = setJob)]
    pub fn set_job(&mut self, json: Option<String>) -> Result<(), JsValue> {
        let job = match json {
            Some(json) => JobFile::from_json(json.as_bytes())
                .map_err(|error| refusal(&error, &self.setup.locale))?,
            None => self
                .setup
                .host_config
                .clone()
                .unwrap_or_default()
                .blank_job(),
        };
        self.setup.given = Some(Rc::new(GivenJob {
            id: fresh_id(),
            job,
        }));
        Ok(())
    }

    #[wasm_bindgen(js_name = offerUpdate)]
    pub fn offer_update(&mut self) {
        self.setup.has_update = true;
    }

    pub fn show(&mut self) {
        match &mut self.app {
            Some(app) => app.update(self.setup.clone()),
            None => {
                let renderer = Renderer::with_root_and_props(self.root.clone(), self.setup.clone());
                self.app = Some(renderer.render());
            }
        }
    }

    pub fn printout(&self) -> Option<String> {
        self.setup.printer.printout()
    }

    fn change_host_config<T>(
        &mut self,
        value: Result<T, InputError>,
        set: impl FnOnce(&mut HostConfig, T),
    ) -> Result<(), JsValue> {
        let value = value.map_err(|error| refusal(&error, &self.setup.locale))?;
        let host_config = Rc::make_mut(self.setup.host_config.get_or_insert_default());
        set(host_config, value);
        Ok(())
    }
}

impl Drop for Mount {
    fn drop(&mut self) {
        if let Some(app) = self.app.take() {
            app.destroy();
        }
    }
}
