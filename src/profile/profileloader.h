#pragma once

#include "jsonreader.h"
#include "profile.h"

/// Builds a profile from its file and the options that a site chose. Throws InputError.
Profile loadProfile(const JsonReader &file, const JsonReader &chosenOptions);
