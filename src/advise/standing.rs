//! A chart in the ledger, and the choice of the method that fills it.

use std::rc::Rc;
use std::sync::Arc;

use super::brief::Brief;
use super::chart::{Chart, Findings};
use super::survey::Survey;
use super::{AdviseMethod, auto, search, strips};
use crate::solve::{Meter, Options, Random, Search, Standing};

impl Standing for Chart {
    type News = Findings;
    type Lane = Survey;

    fn is_raced(&self) -> bool {
        self.brief.method == AdviseMethod::Auto
    }

    fn start(&self, lane: usize, options: &Options, meter: Rc<Meter>) -> (Rc<Survey>, Search) {
        let survey = Rc::new(Survey::new(Brief::clone(&self.brief), lane, meter));
        let (inner, effort, mut random) = (
            Rc::clone(&survey),
            options.effort,
            Random::new(options.seed, lane),
        );
        let search = async move {
            match inner.brief.method {
                AdviseMethod::Auto => auto::search(&inner, effort, &mut random).await,
                AdviseMethod::Strips => strips::search(&inner).await,
                AdviseMethod::Search => search::search(&inner, &mut random).await,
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
        }
    }

    fn prune(&self, news: &mut Findings) {
        news.plans.retain(|new| {
            self.plans()
                .any(|kept| Arc::ptr_eq(&kept.solution, &new.solution))
        });
    }

    fn pieces_listed(&self) -> Option<u64> {
        self.plans().next().map(|plan| plan.solution.pieces)
    }
}
