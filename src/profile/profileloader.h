#pragma once

#include "profile/profile.h"
#include "support/jsonreader.h"

/// Builds a profile from its file and the options that a site chose. Throws InputError.
Profile loadProfile(const JsonReader &file, const JsonReader &chosenOptions);
