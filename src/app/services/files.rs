//! Opens and saves job files.

use gloo_file::futures::read_as_bytes;
use gloo_file::{Blob, File, ObjectUrl};
use gloo_timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::HtmlAnchorElement;

use crate::messages::message;
use crate::model::{InputError, JobFile};

/// Some browsers read a download's address only after the click has returned.
const DOWNLOAD_MILLISECONDS: u32 = 60_000;

pub async fn open(file: web_sys::File) -> Result<JobFile, InputError> {
    let file = File::from(file);
    JobFile::refuse_large_file(file.size())?;
    JobFile::from_json(&read_as_bytes(&file).await.map_err(|_| InputError::new("", message!("file-unreadable")))?)
}

/// `None` if the browser would not.
pub fn save(job: &JobFile, name: &str) -> Option<()> {
    let text = serde_json::to_string_pretty(job).ok()? + "\n";
    let address = ObjectUrl::from(Blob::new_with_options(text.as_str(), Some("application/json")));
    let link: HtmlAnchorElement = web_sys::window()?.document()?.create_element("a").ok()?.unchecked_into();
    link.set_href(&address);
    link.set_download(&format!("{name}.json"));
    link.click();
    Timeout::new(DOWNLOAD_MILLISECONDS, move || drop(address)).forget();
    Some(())
}
