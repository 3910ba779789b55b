#pragma once

#include "profile/profile.h"

/// One routine request and the points that it refreshes, in order of address.
struct PlannedRead
{
    Block block;
    PollClass pollClass = PollClass::Main;
    QList<int> points;
};

/// The fewest useful requests that read every point once, most urgent class first. No two replies
/// have the same length, so that a late one cannot be taken for another.
QList<PlannedRead> planReads(const Profile &profile);

/// The smallest block that holds all of these points, which share an area.
Block blockSpanning(const Profile &profile, const QList<int> &points);
