//! Reads the files that a user picks, and downloads others.

use gloo_file::futures::read_as_bytes;
use gloo_file::{Blob, File, ObjectUrl};
use gloo_timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::HtmlAnchorElement;

use super::backup;
use crate::messages::{Locale, message, say};
use crate::model::{InputError, JobFile};

/// Some browsers read a download's address only after the click has returned.
const DOWNLOAD_MILLISECONDS: u32 = 60_000;

pub async fn read(file: web_sys::File) -> Result<Vec<u8>, InputError> {
    let file = File::from(file);
    if let Err(too_large) = JobFile::refuse_large_file(file.size()) {
        // Only a backup may be larger.
        let head = bytes_of(&file.slice(0, backup::HEAD_BYTES as u64)).await?;
        if !backup::is_backup(&head) {
            return Err(too_large);
        }
        if file.size() > backup::MOST_BYTES {
            let cause = message!("file-too-large", limit = backup::MOST_BYTES / 1_000_000);
            return Err(InputError::new("", cause));
        }
    }
    bytes_of(&file).await
}

async fn bytes_of(blob: &Blob) -> Result<Vec<u8>, InputError> {
    read_as_bytes(blob)
        .await
        .map_err(|_| InputError::new("", message!("file-unreadable")))
}

/// Downloads a file, or returns `None` if the browser refuses.
pub fn save(name: &str, media_type: &str, bytes: &[u8]) -> Option<()> {
    let address = ObjectUrl::from(Blob::new_with_options(bytes, Some(media_type)));
    let link: HtmlAnchorElement = web_sys::window()?
        .document()?
        .create_element("a")
        .ok()?
        .unchecked_into();
    link.set_href(&address);
    link.set_download(name);
    link.click();
    Timeout::new(DOWNLOAD_MILLISECONDS, move || drop(address)).forget();
    Some(())
}

/// What the names of a job's files begin with.
pub fn stem(locale: &Locale, job_name: &str) -> String {
    if job_name.trim().is_empty() {
        say!(locale, "default-file-name")
    } else {
        job_name.trim().to_owned()
    }
}
