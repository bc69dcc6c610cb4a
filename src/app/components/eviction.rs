//! Asks the browser to keep what is stored, and says once if it will not.

use gloo_timers::callback::Timeout;
use yew::platform::spawn_local;
use yew::prelude::*;

use super::controls::icon_button;
use super::icon::Icon;
use super::{backup, use_page};
use crate::app::services::store::{Attachment, Contents};
use crate::app::services::{examples, persistence};
use crate::messages::say;
use crate::model::PartFile;

/// Fewer rows of parts than this are typed again sooner than a warning is read.
const ROWS_WORTH_A_WARNING: usize = 5;
/// A question that Firefox has put to the user counts as refused after this long, until it is
/// answered.
const ANSWER_MILLISECONDS: u32 = 20_000;

/// How much work would be lost with the browser's storage.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Stake {
    Nothing,
    Little,
    Much,
}

impl Stake {
    /// An example, a link or a file can be opened again, so jobs count only once the user has
    /// edited or cut one.
    fn of(stored: &Contents, has_edited: bool) -> Self {
        if !stored.materials.is_empty() {
            return Self::Much;
        }
        let example_parts = examples::parts();
        let is_own = |part: &&PartFile| !part.length.is_blank() && !example_parts.contains(part);
        let mut own_rows = 0;
        for record in stored.jobs.iter() {
            let is_being_cut = stored.attached(&record.id, Attachment::Ticks).is_some();
            if !has_edited && !is_being_cut {
                continue;
            }
            let lots = record.job().unwrap_or_default().lots;
            let rows = lots
                .iter()
                .flat_map(|lot| &lot.parts)
                .filter(is_own)
                .count();
            own_rows += rows;
            if own_rows >= ROWS_WORTH_A_WARNING || (is_being_cut && rows > 0) {
                return Self::Much;
            }
        }
        if own_rows > 0 {
            Self::Little
        } else {
            Self::Nothing
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct Properties {
    pub stored: Contents,
    /// Whether the open job has been edited.
    pub has_edited: bool,
}

#[component]
pub fn EvictionWarning(Properties { stored, has_edited }: &Properties) -> Html {
    let page = use_page();

    // The stake never falls, so that large jobs are not read again at every key.
    let highest_stake = use_mut_ref(|| Stake::Nothing);
    let stake = match *highest_stake.borrow() {
        Stake::Much => Stake::Much,
        lower => lower.max(Stake::of(stored, *has_edited)),
    };
    highest_stake.replace(stake);

    let is_at_risk = use_state_eq(|| false);
    let setter = is_at_risk.setter();
    use_effect_with(stake > Stake::Nothing, |&has_stake| {
        if has_stake {
            spawn_local(async move {
                let unanswered = setter.clone();
                let _timer = Timeout::new(ANSWER_MILLISECONDS, move || unanswered.set(true));
                setter.set(!persistence::request().await);
            });
        }
    });

    // Local storage may refuse the note that the user was warned, so the dismissal is kept here
    // too.
    let is_dismissed = use_state_eq(|| false);
    let is_due = *is_at_risk && stake == Stake::Much && stored.trouble.is_none();
    if !is_due || *is_dismissed || persistence::was_warned() {
        return Html::default();
    }
    let dismiss = Callback::from(move |_| {
        persistence::note_warned();
        is_dismissed.set(true);
    });
    let owner = page.clone();
    let back_up = dismiss.reform(move |event| {
        backup::download(&owner);
        event
    });
    let risk = if persistence::has_seven_day_limit() {
        say!(page, "storage-expires")
    } else {
        say!(page, "storage-evictable")
    };
    html! {
        <div class="notice banner with-choices eviction" role="status">
            <p>{risk}</p>
            <button onclick={back_up}>{Icon::Save}{say!(page, "back-up")}</button>
            {icon_button(Icon::Cross, say!(page, "dismiss"), dismiss)}
        </div>
    }
}
