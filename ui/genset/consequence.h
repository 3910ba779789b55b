#pragma once

#include "genset/genset.h"

/// What the command would do to the plant as it is now, in sentences. What is
/// not known is said to be so.
QStringList consequencesOf(const Genset &genset, Command command);
/// Whether it would take away the source that is known to feed the load.
bool interruptsLoad(const Genset &genset, Command command);
/// That a shutdown is latched, and how this model is reset. Empty if none is.
QString latchedShutdownText(const Genset &genset);
