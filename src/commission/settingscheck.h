#pragma once

#include "link/config/linksettings.h"
#include "profile/profile.h"

/// What in a link's settings lies outside the documents of a model on it. It may work all the same.
/// `link` has its serial settings filled in.
QStringList settingsWarnings(const LinkSettings &link, const Profile &profile, int controllers);
