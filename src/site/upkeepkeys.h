#pragma once

#include "genset/gensetsettings.h"

/// A genset's "fuel", "service" and "load_test" in the site file.
namespace UpkeepKeys {

/// Throws InputError.
void read(const JsonReader &entry, GensetSettings &genset);
void write(const GensetSettings &genset, QJsonObject &entry);

} // namespace UpkeepKeys
