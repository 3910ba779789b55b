#pragma once

#include <functional>

/// Calls back, once, when everything that has happened so far is on record, or when that has
/// failed or taken too long. It lets a command be logged before it is sent.
using WhenRecorded = std::function<void(const std::function<void()> &proceed)>;
