#pragma once

#include "station/station.h"

class QWidget;

// The small forms of an operator's day. Each opens over its parent and returns at once.

void askToLogIn(Session &session, QWidget *parent);
void askToShelve(Station &station, const struct AlarmRow &row, QWidget *parent);
/// Places a tag, or removes the one that is there.
void askToChangeTag(Station &station, const QString &gensetId, QWidget *parent);
