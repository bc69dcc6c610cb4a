//! A doubt about a list, with what each answer would give.

use yew::prelude::*;

use super::Chooser;
use super::shapes::{self, Scale};
use crate::app::components::Page;
use crate::import::{Answer, Group, Question, Reading};
use crate::messages::say;

/// So many materials are enough to tell two readings apart.
const GROUPS_SHOWN: usize = 2;

pub fn view(page: &Page, reading: &Reading, question: &Question, chooser: &Chooser) -> Html {
    let answer = |answer: &Answer| {
        let choice = answer.choice.clone();
        let onclick = chooser.on(move |choices, _| choice.apply(choices));
        let scale = Scale::of(&answer.groups);
        let group = |group: &Group| html! { <div><p>{group.summary(page)}</p>{shapes::view(group, scale)}</div> };
        let more = answer.groups.len().saturating_sub(GROUPS_SHOWN);
        html! {
            <li class="card">
                <button {onclick}>{answer.choice.label(reading, page)}</button>
                {for answer.groups.iter().take(GROUPS_SHOWN).map(group)}
                if more > 0 {
                    <p class="muted">{say!(page, "answer-more", count = more)}</p>
                } else if answer.groups.is_empty() {
                    <p class="muted">{say!(page, "nothing-read")}</p>
                }
            </li>
        }
    };
    html! {
        <div class="notice question">
            <strong role="alert">{page.text(&question.text)}</strong>
            <ul class="answers">{for question.answers.iter().map(answer)}</ul>
        </div>
    }
}
