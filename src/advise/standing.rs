//! A curve in the ledger, and the choice of the method that fills it.

use std::rc::Rc;
use std::sync::Arc;

use super::curve::{Findings, MaterialCurve};
use super::lot_request::LotRequest;
use super::survey::Survey;
use super::{AdviseMethod, auto, present, search, strips};
use crate::solve::{Meter, Options, Random, Search, Standing};

impl Standing for MaterialCurve {
    type News = Findings;
    type Lane = Survey;

    fn is_raced(&self) -> bool {
        self.request.method == AdviseMethod::Auto
    }

    fn start(&self, lane: usize, options: &Options, meter: Rc<Meter>) -> (Rc<Survey>, Search) {
        let survey = Rc::new(Survey::new(LotRequest::clone(&self.request), lane, meter));
        let inner = Rc::clone(&survey);
        let Options { effort, seed, .. } = *options;
        let search = async move {
            let mut random = Random::new(seed, lane);
            let lengths = async {
                match inner.request.method {
                    AdviseMethod::Auto => auto::search(&inner, effort, &mut random).await,
                    AdviseMethod::Strips => strips::search(&inner, &mut random).await,
                    AdviseMethod::Search => search::search(&inner, &mut random).await,
                }
            };
            if inner.request.use_stock {
                present::plan_beside(&inner, seed, lengths).await;
            } else {
                lengths.await;
            }
        };
        (survey, Box::pin(search))
    }

    fn record(&mut self, news: &Findings) {
        self.add(news);
    }

    fn all_news(&self) -> Findings {
        Findings {
            plans: self.plans().cloned().collect(),
            soundings: self.soundings.clone().into_iter().collect(),
            floor: self.floor,
            present: self.present.clone(),
        }
    }

    fn prune(&self, news: &mut Findings) {
        news.plans.retain(|new| {
            self.plans()
                .any(|kept| Arc::ptr_eq(&kept.solution, &new.solution))
        });
    }

    fn pieces_listed(&self) -> Option<u64> {
        let advised = self.plans().next()?.solution.pieces;
        if self.request.use_stock {
            Some(advised + self.present.as_ref()?.solution.pieces)
        } else {
            Some(advised)
        }
    }
}
