#pragma once

#include "host/recorder.h"

/// Logs what this run of the console does in the site's history, if it keeps one. A history that
/// cannot be written is reported on standard error, and stops nothing.
std::unique_ptr<Recorder> logActions(Station &station);
void reportProblemsOf(const Recorder &recorder);
