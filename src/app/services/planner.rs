//! Runs a search in the workers: deals it out, keeps its time, passes news around and replaces the dead.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use gloo_timers::callback::Interval;
use js_sys::Date;
use wasm_bindgen::JsValue;
use yew::Callback;

use super::pool::{self, Signal, Worker, WorkerState};
use super::requests::Request;
use crate::messages::{Message, message};
use crate::solve::{Ledger, Report, Seat, Standing};
use crate::worker::protocol::{Order, Reply, decode, encode};

const TICK_MILLISECONDS: u32 = 100;
/// A worker that the system kills sends no error. Ticks, unlike the clock, stand still while the device sleeps.
const SILENT_TICKS: u32 = 60;
const MOST_DEATHS_PER_WORKER: usize = 2;

/// How a search stands.
#[derive(Clone, PartialEq)]
pub struct Progress<R: Request> {
    pub request: R,
    /// The best so far.
    pub answer: Option<R::Answer>,
    pub phase: Phase,
    pub seconds: f64,
    pub lost_a_worker: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Phase {
    /// With the share that is done, from 0 to 1.
    Searching(f64),
    Finished,
    Stopped,
    WorkersFailed,
    CheckFailed,
}

impl Phase {
    pub fn failure(self) -> Option<Message> {
        match self {
            Self::WorkersFailed => Some(message!("workers-failed")),
            Self::CheckFailed => Some(message!("check-failed")),
            Self::Searching(_) | Self::Finished | Self::Stopped => None,
        }
    }
}

/// Dropping it ends its workers.
pub struct Planner<R: Request>(Rc<RefCell<Pool<R>>>);

struct Pool<R: Request> {
    this: Weak<RefCell<Pool<R>>>,
    notify: Callback<Progress<R>>,
    workers: Vec<Worker>,
    runs_started: u32,
    run: Option<Run<R>>,
    /// What the last run found, which the next starts from if it is the same search.
    earlier: Option<(R, Ledger<R::Standing>)>,
}

struct Run<R: Request> {
    request: R,
    ledger: Ledger<R::Standing>,
    /// When a worker took it up. The time spent loading workers is not the search's.
    started: Option<f64>,
    answer: Option<R::Answer>,
    has_news: bool,
    deaths: usize,
    _ticker: Interval,
}

impl<R: Request> Planner<R> {
    pub fn new(notify: Callback<Progress<R>>) -> Self {
        Self::with_workers(pool::usual_size(), notify)
    }

    pub fn with_workers(count: usize, notify: Callback<Progress<R>>) -> Self {
        Self(Rc::new_cyclic(|this: &Weak<_>| {
            let workers = (0..count).map(|seat| start_worker(this.clone(), seat)).collect();
            RefCell::new(Pool { this: this.clone(), notify, workers, runs_started: 0, run: None, earlier: None })
        }))
    }

    /// Replaces any search that is under way.
    pub fn start(&self, request: R) {
        with_pool(&Rc::downgrade(&self.0), |pool| pool.start(request));
    }

    /// Ends the search, and reports its best plan.
    pub fn stop(&self) {
        with_pool(&Rc::downgrade(&self.0), |pool| pool.report(Phase::Stopped));
    }

    /// Ends the search without a word.
    pub fn cancel(&self) {
        self.0.borrow_mut().end_run();
    }

    /// Ends its workers for good, whatever callbacks still hold it.
    pub fn dismiss(&self) {
        self.cancel();
        self.0.borrow_mut().workers.clear();
    }
}

/// Tells the page only once the pool is free again, as the page may answer at once.
fn with_pool<R: Request>(pool: &Weak<RefCell<Pool<R>>>, act: impl FnOnce(&mut Pool<R>) -> Option<Progress<R>>) {
    let Some(pool) = pool.upgrade() else { return };
    let progress = act(&mut pool.borrow_mut());
    let notify = pool.borrow().notify.clone();
    progress.into_iter().for_each(|progress| notify.emit(progress));
}

fn start_worker<R: Request>(pool: Weak<RefCell<Pool<R>>>, seat: usize) -> Worker {
    Worker::start(&Callback::from(move |signal| with_pool(&pool, |pool| pool.hear(seat, signal))))
}

impl<R: Request> Pool<R> {
    fn start(&mut self, request: R) -> Option<Progress<R>> {
        self.end_run();
        self.runs_started += 1;
        let this = self.this.clone();
        let _ticker = Interval::new(TICK_MILLISECONDS, move || with_pool(&this, Self::tick));
        let mut ledger = request.ledger();
        self.earlier
            .iter()
            .filter(|(earlier, _)| earlier.has_the_order_of(&request))
            .for_each(|(_, earlier)| ledger.go_on_from(earlier));
        self.run = Some(Run { request, ledger, started: None, answer: None, has_news: true, deaths: 0, _ticker });
        for seat in 0..self.workers.len() {
            match self.workers[seat].state {
                WorkerState::Dead => self.workers[seat] = start_worker(self.this.clone(), seat),
                WorkerState::Loading => {}
                WorkerState::Idle | WorkerState::Busy(_) => self.deal(seat),
            }
        }
        self.report(Phase::Searching(0.0))
    }

    /// Gives a worker its share of the run, and all that has been found so far.
    fn deal(&mut self, index: usize) {
        let seat = Seat { index, count: self.workers.len() };
        let worker = &mut self.workers[index];
        let Some(run) = &mut self.run else { return worker.state = WorkerState::Idle };
        run.started.get_or_insert_with(Date::now);
        worker.state = WorkerState::Busy(0);
        worker.send(&Order::Start { run: self.runs_started, task: Box::new(run.request.task()), seat });
        encode(&run.ledger.catch_up()).into_iter().for_each(|reports| worker.send(&Order::News(reports)));
    }

    fn hear(&mut self, seat: usize, signal: Signal) -> Option<Progress<R>> {
        match signal {
            Signal::Died => self.workers[seat].state = WorkerState::Dead,
            Signal::Reply(Reply::Ready) => self.deal(seat),
            Signal::Reply(Reply::Slice { run, reports, busy })
                if run == self.runs_started && self.workers[seat].is_busy() =>
            {
                self.workers[seat].state = if busy { WorkerState::Busy(0) } else { WorkerState::Idle };
                self.share(seat, reports);
            }
            Signal::Reply(Reply::Slice { .. }) => {}
        }
        // Better plans wait for the next tick. The first and the last do not.
        let (run, phase) = (self.run.as_ref()?, self.run.as_ref()?.phase());
        (phase == Phase::Finished || run.answer.is_none() && run.ledger.has_every_plan()).then(|| self.report(phase))?
    }

    fn share(&mut self, from: usize, encoded: JsValue) {
        let Ok(reports) = decode::<Vec<Report<<R::Standing as Standing>::News>>>(encoded.clone()) else {
            return self.workers[from].state = WorkerState::Dead;
        };
        let Some(run) = self.run.as_mut().filter(|_| !reports.is_empty()) else { return };
        run.has_news = true;
        reports.iter().for_each(|report| run.ledger.record(report));
        let news = Order::News(encoded);
        let others = self.workers.iter_mut().enumerate().filter(|(seat, worker)| *seat != from && worker.is_busy());
        others.for_each(|(_, worker)| worker.send(&news));
    }

    fn tick(&mut self) -> Option<Progress<R>> {
        let run = self.run.as_mut()?;
        let most_deaths = MOST_DEATHS_PER_WORKER * self.workers.len();
        for (seat, worker) in self.workers.iter_mut().enumerate() {
            match worker.state {
                WorkerState::Dead | WorkerState::Busy(SILENT_TICKS..) => {
                    run.deaths += 1;
                    *worker = start_worker(self.this.clone(), seat);
                }
                WorkerState::Busy(ticks) => worker.state = WorkerState::Busy(ticks + 1),
                WorkerState::Loading | WorkerState::Idle => {}
            }
        }
        let phase = if run.deaths > most_deaths { Phase::WorkersFailed } else { run.phase() };
        self.report(phase)
    }

    /// Any phase but searching ends the run.
    fn report(&mut self, mut phase: Phase) -> Option<Progress<R>> {
        let run = self.run.as_mut()?;
        if std::mem::take(&mut run.has_news) {
            run.answer = run.request.answer(&mut run.ledger).unwrap_or_else(|error| {
                web_sys::console::error_1(&error.to_string().into());
                phase = Phase::CheckFailed;
                None
            });
        }
        let progress = Progress {
            request: run.request.clone(),
            answer: run.answer.clone(),
            phase,
            seconds: run.seconds(),
            lost_a_worker: run.deaths > 0,
        };
        if !matches!(phase, Phase::Searching(_)) {
            self.end_run();
        }
        Some(progress)
    }

    fn end_run(&mut self) {
        if let Some(run) = self.run.take() {
            self.earlier = Some((run.request, run.ledger));
        }
        for worker in self.workers.iter_mut().filter(|worker| worker.is_busy()) {
            worker.state = WorkerState::Idle;
            worker.send(&Order::Stop);
        }
    }
}

impl<R: Request> Run<R> {
    fn seconds(&self) -> f64 {
        self.started.map_or(0.0, |started| (Date::now() - started) / 1000.0)
    }

    fn phase(&self) -> Phase {
        let done = self.ledger.share_done(self.seconds());
        if done >= 1.0 && self.ledger.has_every_plan() { Phase::Finished } else { Phase::Searching(done) }
    }
}
