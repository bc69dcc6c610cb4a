//! The best that all searches have reported for each lot. What is sought is up to the [`Standing`].

use std::pin::Pin;
use std::rc::Rc;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::meter::Meter;
use super::options::Options;

/// With a fixed effort, a raced lot always has this many lanes, so that the plan does not depend on the machine's cores.
const REPEATABLE_LANES: usize = 2;

pub type Search = Pin<Box<dyn Future<Output = ()>>>;

/// What is known of one lot.
pub trait Standing: Clone + Send + Sync + 'static {
    type News: Clone + Serialize + DeserializeOwned;
    type Lane: Lane<Self>;

    /// Whether further lanes, with other seeds, are of any use.
    fn is_raced(&self) -> bool;

    /// Makes a search, and the lane through which it hears and tells news.
    fn start(&self, lane: usize, options: &Options, meter: Rc<Meter>) -> (Rc<Self::Lane>, Search);

    /// News may come in any order, or twice, and the outcome is the same.
    fn record(&mut self, news: &Self::News);

    /// Brings a blank standing up to this one.
    fn all_news(&self) -> Self::News;

    /// Drops what has been beaten since, which spares sending it.
    fn prune(&self, news: &mut Self::News);

    /// In one copy of each pattern of the plan so far, if there is one.
    fn pieces_listed(&self) -> Option<u64>;

    fn has_plan(&self) -> bool {
        self.pieces_listed().is_some()
    }
}

/// One of the searches that race each other on a lot, as its runner sees it.
pub trait Lane<S: Standing> {
    fn catch_up(&self, standing: &S);

    /// What it has found since it was last asked.
    fn news(&self) -> Option<S::News>;

    fn has_plan(&self) -> bool;
}

/// News from one search.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Report<News> {
    pub(super) lot: usize,
    pub(super) lane: usize,
    pub(super) news: Option<News>,
    pub(super) ended: bool,
}

#[derive(Clone)]
pub struct Ledger<S> {
    pub(super) options: Options,
    pub(super) accounts: Vec<Account<S>>,
}

#[derive(Clone)]
pub(super) struct Account<S> {
    pub standing: S,
    /// The lanes that must still end. With no fixed effort, the first lane to end speaks for all.
    pub awaited: Vec<usize>,
}

impl<S: Standing> Ledger<S> {
    pub fn new(standings: impl IntoIterator<Item = S>, options: &Options) -> Self {
        let account = |standing: S| {
            let lanes = if standing.is_raced() && options.effort.is_some() {
                REPEATABLE_LANES
            } else {
                1
            };
            Account {
                standing,
                awaited: (0..lanes).collect(),
            }
        };
        Self {
            options: options.clone(),
            accounts: standings.into_iter().map(account).collect(),
        }
    }

    pub fn options(&self) -> &Options {
        &self.options
    }

    pub fn standings(&self) -> impl Iterator<Item = &S> {
        self.accounts.iter().map(|account| &account.standing)
    }

    pub fn record(&mut self, report: &Report<S::News>) {
        let Some(account) = self.accounts.get_mut(report.lot) else {
            return;
        };
        report
            .news
            .iter()
            .for_each(|news| account.standing.record(news));
        if report.ended {
            account
                .awaited
                .retain(|&lane| self.options.effort.is_some() && lane != report.lane);
        }
    }

    /// Brings a new ledger of the same lots up to this one's findings.
    pub fn catch_up(&self) -> Vec<Report<S::News>> {
        let report = |(lot, account): (usize, &Account<S>)| Report {
            lot,
            lane: 0,
            news: Some(account.standing.all_news()),
            ended: account.awaited.is_empty(),
        };
        self.accounts
            .iter()
            .enumerate()
            .filter(|(_, account)| account.standing.has_plan())
            .map(report)
            .collect()
    }

    /// Keeps the findings of an earlier run on the same lots, if this is that search again with more time.
    pub fn go_on_from(&mut self, earlier: &Self) {
        if self.options.effort.is_none()
            && self.options
                == (Options {
                    time: self.options.time,
                    ..earlier.options.clone()
                })
        {
            earlier.catch_up().into_iter().for_each(|report| {
                self.record(&Report {
                    ended: false,
                    ..report
                })
            });
        }
    }

    pub fn prune(&self, reports: &mut [Report<S::News>]) {
        for report in reports {
            report
                .news
                .iter_mut()
                .for_each(|news| self.accounts[report.lot].standing.prune(news));
        }
    }

    /// From 0 to 1: the share of the lots that have ended or of the time that has passed, whichever is more.
    pub fn share_done(&self, seconds: f64) -> f64 {
        let ended = self
            .accounts
            .iter()
            .filter(|account| account.awaited.is_empty())
            .count();
        // A limit of 0 gives 0/0, which `min` turns into 1.
        let by_time = self
            .options
            .time_limit()
            .map_or(0.0, |limit| (seconds / limit.as_secs_f64()).min(1.0));
        by_time.max(ended as f64 / self.accounts.len() as f64)
    }

    pub fn has_every_plan(&self) -> bool {
        self.standings().all(S::has_plan)
    }

    pub fn pieces_listed(&self) -> u64 {
        self.standings().filter_map(S::pieces_listed).sum()
    }
}
