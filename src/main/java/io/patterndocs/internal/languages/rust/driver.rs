//! Makes the calls of a batch. DriverCalls.java describes the protocol.
//! Each call has a process of its own, so that statics start afresh and a crash ends only that call.
use crate::json::Json;
use crate::values::{Nodes, Value, Watcher};
use std::io::{stdin, Write};
use std::process::{exit, Command, ExitCode, Stdio};
use std::{env, thread, time::Duration};

const REPLIED: i32 = 77;
const STACK_BYTES: usize = 256 << 20;
const SECONDS: &str = "PATTERNDOCS_SECONDS";

/// Steps through a request: first the constructor, then each invocation.
pub struct Request {
    pub exit: ExitCode,
    calls: &'static [Json],
    current: &'static Json,
    results: Vec<Json>,
    watchers: Vec<Option<Watcher>>,
    nodes: Nodes,
    returns_nothing: bool,
}

impl Request {
    pub fn next_method(&mut self) -> Option<&'static str> {
        (self.current, self.calls) = self.calls.split_first()?;
        self.watchers.clear();
        self.returns_nothing = false;
        Some(self.current.get("method").text())
    }

    /// The driver keeps a reference to the nodes only if the code returns nothing, and so answers through them.
    pub fn returns_nothing(&mut self) {
        self.returns_nothing = true;
    }

    pub fn argument<T: Value>(&mut self, index: usize) -> T {
        let given = match self.current.get("types").items()[index].text() {
            "previous" => Json::parse(&mut self.results[self.results.len() - 1].print().chars()),
            _ => self.current.get("arguments").items()[index].clone(),
        };
        let mut value = T::read(&given, &mut self.nodes);
        self.watchers.push(value.watch(self.returns_nothing));
        value
    }

    pub fn keep<T: Value>(&mut self, result: &T) {
        self.results.push(result.write());
    }
}

fn reply(fields: &str) {
    println!("\n{}{{{fields}}}", env::var("PATTERNDOCS_MARK").unwrap_or_default());
}

pub fn fail(cause: &str, message: &str) -> ! {
    reply(&format!(r#""cause":"{cause}","message":{}"#, Json::Text(message.to_string()).print()));
    exit(REPLIED)
}

/// The process that the runner starts has an argument. The one for each call has none.
pub fn run(programs: &'static [fn(&mut Request)]) -> ExitCode {
    if let Some(seconds) = env::args().nth(1) {
        serve(&seconds);
        return ExitCode::SUCCESS;
    }
    // The runner enforces the time limit. This thread ends the code if the runner itself was killed.
    thread::spawn(|| {
        thread::sleep(Duration::from_secs(env::var(SECONDS).unwrap().parse().unwrap()));
        exit(1)
    });
    let Ok(worker) = thread::Builder::new().stack_size(STACK_BYTES).spawn(|| call(programs)) else {
        fail("toolchain", "no thread can be started")
    };
    worker.join().unwrap_or(ExitCode::from(101))
}

fn serve(seconds: &str) {
    reply("");
    for line in stdin().lines().map_while(Result::ok) {
        let mut command = Command::new(env::args_os().next().unwrap());
        let Ok(mut child) = command.env(SECONDS, seconds).stdin(Stdio::piped()).spawn() else {
            fail("toolchain", "no process can be started")
        };
        let _ = child.stdin.take().unwrap().write_all(line.as_bytes());
        let ended = child.wait().unwrap();
        #[cfg(unix)]
        let status = ended.code().or(std::os::unix::process::ExitStatusExt::signal(&ended).map(|it| 128 + it));
        #[cfg(not(unix))]
        let status = ended.code();
        if status != Some(if line.contains(r#""calls":[]"#) { 0 } else { REPLIED }) {
            reply(&format!(r#""status":{}"#, status.unwrap_or(1)));
        }
    }
}

fn call(programs: &[fn(&mut Request)]) -> ExitCode {
    let line = stdin().lines().next().unwrap().unwrap();
    for request in line.split('\t') {
        if let Some(status) = answer(programs, request) {
            return status;
        }
    }
    exit(REPLIED)
}

/// Gives the status of a fence that ran as a program.
fn answer(programs: &[fn(&mut Request)], line: &str) -> Option<ExitCode> {
    let json: &Json = Box::leak(Box::new(Json::parse(&mut line.chars())));
    let mut request = Request {
        exit: ExitCode::SUCCESS,
        calls: json.get("calls").items(),
        current: json.get("new"),
        results: Vec::new(),
        watchers: Vec::new(),
        nodes: Vec::new(),
        returns_nothing: false,
    };
    programs[json.get("program").text().parse::<usize>().unwrap()](&mut request);
    if request.results.is_empty() {
        return Some(request.exit);
    }
    let mut arguments = request.current.get("arguments").items().to_vec();
    for (argument, watcher) in arguments.iter_mut().zip(request.watchers) {
        if let Some(watcher) = watcher {
            *argument = watcher();
        }
    }
    let (results, arguments) = (Json::List(request.results).print(), Json::List(arguments).print());
    reply(&format!(r#""results":{results},"arguments":{arguments}"#));
    None
}
