#pragma once

#include "desk/desk.h"

class QWidget;

// The small forms of an operator's day. Each opens over its parent and returns at once.

void askToLogIn(Desk &desk, QWidget *parent);
void askToShelve(Desk &desk, const struct AlarmRow &row, QWidget *parent);
/// Places a tag, or removes the one that is there.
void askToChangeTag(Desk &desk, const QString &gensetId, QWidget *parent);
