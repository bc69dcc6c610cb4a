//! What leads the plan: the answer, and what to buy.

use yew::prelude::*;

use crate::app::components::Page;
use crate::app::components::icon::Icon;
use crate::draw::{LotView, Overview, Verdict};
use crate::messages::say;

pub fn overview(page: &Page, job_name: &str, views: &[LotView]) -> Html {
    let Overview { headline, figures, verdict, shortfall } = Overview::new(views, page);
    let is_proven = verdict == Verdict::Proven;
    html! {
        <div class="overview">
            <p class="job-name">{job_name}</p>
            <header>
                <h2>{headline}</h2>
                <p class={classes!("verdict", is_proven.then_some("proven"))}>
                    {is_proven.then(|| Html::from(Icon::Tick))}{verdict.text(page)}
                </p>
            </header>
            <dl>
                for (caption, value) in figures {
                    <div><dt>{caption}</dt><dd>{value}</dd></div>
                }
            </dl>
            if let Some(shortfall) = shortfall {
                <div class="notice shortfall">
                    <strong>{shortfall}</strong>
                    <ul>
                        for view in views {
                            for sentence in view.unplaced() {
                                <li>{(views.len() > 1).then(|| format!("{} · ", view.title()))}{sentence}</li>
                            }
                        }
                    </ul>
                </div>
            }
        </div>
    }
}

pub fn shopping_list(page: &Page, views: &[LotView]) -> Html {
    let has_costs = views.iter().flat_map(LotView::purchases).any(|purchase| purchase.owned || purchase.cost.is_some());
    let lot = |view: &LotView| {
        let purchases = view.purchases();
        let rows = purchases.len().to_string();
        html! {
            <tbody>
                for (index, purchase) in purchases.into_iter().enumerate() {
                    <tr>
                        if index == 0 {
                            <th scope="rowgroup" rowspan={rows.clone()}>{view.title()}</th>
                        }
                        <td>{purchase.stock}</td>
                        <td class="number">{page.number(purchase.count as f64, 0)}</td>
                        if purchase.owned {
                            <td class="number muted">{say!(page, "owned-stock")}</td>
                        } else if has_costs {
                            <td class="number">{purchase.cost.map(|cost| page.number(cost, 2))}</td>
                        }
                    </tr>
                }
            </tbody>
        }
    };
    html! {
        if views.iter().any(|view| !view.plan.patterns.is_empty()) {
            <table class="shopping">
                <caption>{say!(page, "shopping-list")}</caption>
                <thead>
                    <tr>
                        <th scope="col">{say!(page, "lot-name")}</th>
                        <th scope="col">{say!(page, "stock")}</th>
                        <th scope="col" class="number">{say!(page, "column-quantity")}</th>
                        if has_costs {
                            <th scope="col" class="number">{say!(page, "figure-cost")}</th>
                        }
                    </tr>
                </thead>
                {for views.iter().map(lot)}
            </table>
        }
    }
}
