#pragma once

#include "jsonreader.h"
#include "profile.h"

/// The models built into the programs. Gensets with the same model and options share one profile.
namespace Catalogue {

QStringList models();

/// Throws InputError for an unknown model or a bad option.
ProfilePtr profile(const QString &model, const JsonReader &options);
ProfilePtr profile(const QString &model, const OptionValues &options = {});

} // namespace Catalogue
