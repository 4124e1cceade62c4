//! What the calling language provides besides the request.

use crate::error::Error;
use crate::fields::Fields;
use serde_json::Value;
use std::sync::Arc;
use weibull_lookup::{Method, Options, Simulate};

/// Is told the stage of a long piece of work and the share of it that is done. False stops the work.
pub type Progress = Arc<dyn Fn(&str, f64) -> bool + Send + Sync>;

/// What the calling language provides besides the request.
#[derive(Clone)]
pub struct Host {
    /// The content of the file that `read` reads.
    pub file: Option<Vec<u8>>,
    /// The tables and the simulation. A request's own `options` are applied on top.
    pub options: Options,
    /// It may be called on any thread.
    pub progress: Progress,
}

impl Default for Host {
    fn default() -> Self {
        Self { file: None, options: Options::new(), progress: Arc::new(|_, _| true) }
    }
}

impl Host {
    /// This host, with `simulate`, `method`, `seed`, `precision` and `replicates` as given.
    ///
    /// # Errors
    /// If one of them is not valid, or there is another key.
    pub fn with_options(&self, request: Value) -> Result<Self, Error> {
        let (mut fields, mut options) = (Fields::new("options", request)?, self.options.clone());
        let when = [
            ("off-table", Simulate::OffTable),
            ("off_table", Simulate::OffTable),
            ("always", Simulate::Always),
            ("never", Simulate::Never),
        ];
        if let Some(when) = fields.word("simulate", &when)? {
            options = options.simulate(when);
        }
        let methods = [("conditional", Method::Conditional), ("plain", Method::Plain)];
        if let Some(method) = fields.word("method", &methods)? {
            options = options.method(method);
        }
        if let Some(seed) = fields.take("seed")? {
            options = options.seed(seed);
        }
        if let Some(precision) = fields.take("precision")? {
            options = options.precision(precision)?;
        }
        if let Some(replicates) = fields.take("replicates")? {
            options = options.replicates(replicates)?;
        }
        fields.finish()?;
        Ok(Self { options, ..self.clone() })
    }
}
