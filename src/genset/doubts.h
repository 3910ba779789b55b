#pragma once

#include "genset/genset.h"

/// Live readings that contradict each other, the rating or the model, and so suggest a wrong
/// setting.
struct Doubt
{
    QString id;
    QString text;
};

QList<Doubt> doubtsOf(const Genset &genset);
