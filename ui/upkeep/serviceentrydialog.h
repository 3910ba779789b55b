#pragma once

#include "desk/desk.h"

class QWidget;

/// For an entry with a number it asks for a correction. Otherwise only its genset counts.
void askForServiceEntry(Desk &desk, const ServiceEntry &original, QWidget *parent);
