//! The loop of a Web Worker. With no shared memory a busy worker can hear nothing, so it works in slices and lets its
//! messages in between them. Any error is thrown, which the page sees as the worker's death.

use std::cell::RefCell;
use std::rc::Rc;

use js_sys::{Date, Function};
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageChannel, MessageEvent};

use super::protocol::{Order, Reply, Task, decode, encode};
use crate::solve::{Ledger, Report, Runner, Seat, Standing};

const SLICE_MILLISECONDS: f64 = 40.0;

struct Worker {
    scope: DedicatedWorkerGlobalScope,
    /// A message to itself starts the next slice. A timer would lose 4 ms each time.
    alarm: MessageChannel,
    alarm_is_set: bool,
    run: Option<(u32, Box<dyn Share>)>,
}

/// This worker's share of a task of any kind.
trait Share {
    fn hear(&mut self, reports: JsValue) -> Result<(), JsValue>;

    /// Works for a slice. Returns its reports, and whether there is more to do.
    fn work(&mut self) -> Result<(JsValue, bool), JsValue>;
}

impl<S: Standing> Share for (Runner<S>, Ledger<S>) {
    fn hear(&mut self, reports: JsValue) -> Result<(), JsValue> {
        decode::<Vec<Report<S::News>>>(reports)?.iter().for_each(|report| self.1.record(report));
        Ok(())
    }

    fn work(&mut self) -> Result<(JsValue, bool), JsValue> {
        let ((runner, ledger), start) = (self, Date::now());
        let (mut reports, mut busy) = (Vec::new(), true);
        while busy && (Date::now() - start).abs() < SLICE_MILLISECONDS {
            busy = runner.prepare(ledger, false);
            reports.extend(runner.step().inspect(|report| ledger.record(report)));
        }
        ledger.prune(&mut reports);
        Ok((encode(&reports)?, busy))
    }
}

fn share<S: Standing>(ledger: Ledger<S>, seat: Seat) -> Box<dyn Share> {
    Box::new((Runner::new(&ledger, seat), ledger))
}

/// Starts the worker.
pub fn main() {
    if let Err(error) = start() {
        wasm_bindgen::throw_val(error);
    }
}

fn start() -> Result<(), JsValue> {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let alarm = MessageChannel::new()?;
    let port = alarm.port1();
    let worker = Rc::new(RefCell::new(Worker { scope: scope.clone(), alarm, alarm_is_set: false, run: None }));
    let handler = |handle: fn(&mut Worker, &MessageEvent) -> Result<(), JsValue>| -> Function {
        let worker = Rc::clone(&worker);
        let closure = move |event: MessageEvent| handle(&mut worker.borrow_mut(), &event);
        Closure::<dyn Fn(MessageEvent) -> Result<(), JsValue>>::new(closure).into_js_value().unchecked_into()
    };
    scope.set_onmessage(Some(&handler(|worker, event| worker.obey(decode(event.data())?))));
    port.set_onmessage(Some(&handler(|worker, _| worker.work())));
    scope.post_message(&encode(&Reply::Ready)?)
}

impl Worker {
    fn obey(&mut self, order: Order) -> Result<(), JsValue> {
        match (order, &mut self.run) {
            (Order::Start { run, task, seat }, _) => {
                let share = match *task {
                    Task::Plan(lots, options) => share(Ledger::for_plans(&lots, &options), seat),
                    Task::Advise(question) => share(question.ledger(), seat),
                };
                self.run = Some((run, share));
            }
            (Order::News(reports), Some((_, share))) => share.hear(reports)?,
            (Order::News(_) | Order::Stop, _) => self.run = None,
        }
        self.set_alarm()
    }

    fn work(&mut self) -> Result<(), JsValue> {
        self.alarm_is_set = false;
        let Some((run, share)) = &mut self.run else { return Ok(()) };
        let (reports, busy) = share.work()?;
        self.scope.post_message(&encode(&Reply::Slice { run: *run, reports, busy })?)?;
        if !busy {
            self.run = None;
        }
        self.set_alarm()
    }

    fn set_alarm(&mut self) -> Result<(), JsValue> {
        if self.run.is_some() && !std::mem::replace(&mut self.alarm_is_set, true) {
            self.alarm.port2().post_message(&JsValue::NULL)?;
        }
        Ok(())
    }
}
