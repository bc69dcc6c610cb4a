//! Downloads a backup, and restores one.

use yew::prelude::*;

use super::Page;
use super::icon::Icon;
use crate::app::services::backup::{Backup, Merge, settings};
use crate::app::services::store::{Record, Trouble};
use crate::app::services::{dates, files, persistence};
use crate::messages::{Language, message, say};
use crate::model::InputError;

/// The foot of the list of jobs. `pick` opens the file picker.
pub fn section(page: &Page, pick: &Callback<()>) -> Html {
    let owner = page.clone();
    html! {
        <section class="backup" aria-label={say!(page, "backup")}>
            <h3>{say!(page, "backup")}</h3>
            <p class="muted">{say!(page, "backup-text")}</p>
            <div class="actions">
                <button onclick={move |_| download(&owner)}>{Icon::Save}{say!(page, "back-up")}</button>
                <button onclick={pick.reform(drop)}>{Icon::Open}{say!(page, "restore-backup")}</button>
            </div>
        </section>
    }
}

pub fn download(page: &Page) {
    let backup = Backup::new(page.store.records(), settings::read());
    let name = say!(page, "backup-file", date = dates::today()) + ".json";
    files::save(&name, "application/json", backup.to_file().as_bytes());
    if page.store.contents().trouble == Some(Trouble::Lost) {
        page.overlay.set(None);
        page.tell(say!(page, "backup-may-be-partial"));
    }
}

/// Adds a backup to what is here, and says what came of it. After an error nothing has changed.
pub async fn restore(page: &Page, bytes: &[u8]) -> Result<(), InputError> {
    if page.is_embedded() {
        return Err(InputError::new("", message!("backup-not-here")));
    }
    let backup = Backup::read(bytes)?;
    // A file can be dropped on a tab that has not had the focus since another tab stored something.
    if page.store.refreshed().await == Err(Trouble::Lost) {
        return Err(InputError::new("", message!("backup-needs-storage")));
    }
    let naming = |record: &Record, time| {
        let date = dates::moment(time, page.language);
        say!(page, "version-of", name = record.title(page), date = date)
    };
    let merge = Merge::new(&page.store.records(), &backup.records, &naming);
    let restored_settings = settings::restore(&backup.settings);
    page.confirm(summary(page, &merge, &restored_settings));
    page.store.apply(&merge.deletions, merge.writes);

    // Somebody who has a backup needs no advice to make one.
    persistence::note_warned();
    if restored_settings
        .changed
        .iter()
        .any(|key| key == settings::LANGUAGE)
    {
        speak(page, &backup.settings[settings::LANGUAGE]);
    }
    Ok(())
}

/// The tag may name a region too. A later release may have stored a language that this one does not
/// speak.
fn speak(page: &Page, tag: &str) {
    let is_meant = |language: &Language| tag.split('-').next() == Some(language.tag);
    if Language::ALL.iter().any(is_meant) {
        page.host.choose_language(tag);
    }
}

fn summary(page: &Page, merge: &Merge, settings: &settings::Restored) -> String {
    let mut restored = Vec::new();
    if merge.jobs > 0 {
        restored.push(say!(page, "restored-jobs", count = merge.jobs));
    }
    if merge.materials > 0 {
        restored.push(say!(page, "restored-materials", count = merge.materials));
    }
    if !settings.changed.is_empty() {
        restored.push(say!(page, "restored-settings"));
    }

    let mut sentences = Vec::new();
    if !restored.is_empty() {
        sentences.push(say!(page, "backup-restored", list = page.list(&restored)));
    } else if !settings.has_failed {
        sentences.push(say!(page, "backup-has-nothing-new"));
    }
    if merge.copies > 0 {
        sentences.push(say!(page, "both-versions-kept", count = merge.copies));
    }
    if settings.has_failed {
        sentences.push(say!(page, "settings-not-restored"));
    }
    sentences.join(" ")
}
