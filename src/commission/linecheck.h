#pragma once

#include "commission/finding.h"
#include "commission/prober.h"
#include "genset/gensetsettings.h"

/// Listens, reads a few times and looks at the raw bytes, and then reads as polling would. There is
/// always a finding, and `Ok` comes alone. Without a model, only the line is judged.
QList<Finding> checkLine(Prober &prober, int address, const ProfilePtr &profile,
                         const QList<ProfileFilePtr> &models);
