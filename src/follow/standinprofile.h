#pragma once

#include "profile/profile.h"

#include <QJsonObject>

/// A profile that version 0.1 can load, with the same points and the same words for them. Its
/// sources are made up, which does not matter to a follower: it is sent values, and reads none.
QJsonObject standInFor(const Profile &profile);
