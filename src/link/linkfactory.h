#pragma once

#include "link/link.h"

Link *createLink(const LinkSettings &settings, QObject *parent);
