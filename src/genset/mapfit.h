#pragma once

#include "profile/decode.h"

#include <functional>

struct Profile;

/// Whether what polling has found of a controller's map is another model's, from the profiles'
/// extents and landmarks. `decodedOf` gives what is known of each point. A map that is merely short
/// is older firmware's, and polling never sees that a map is too long.
bool isAnotherModelsMap(const Profile &profile, const std::function<Decoded(int)> &decodedOf);

/// The landmarks, and the last coil and the last register that every controller of the family has.
QList<int> pointsThatShowTheMap(const Profile &profile);

/// What to tell the user of such a genset.
QString wrongModelText(const Profile &profile);
