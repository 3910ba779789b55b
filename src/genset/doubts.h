#pragma once

#include "genset.h"

/// Live readings that contradict each other or the rating, and so suggest a wrong option.
struct Doubt
{
    QString id;
    QString text;
};

QList<Doubt> doubtsOf(const Genset &genset);
