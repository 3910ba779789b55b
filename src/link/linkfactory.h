#pragma once

#include "link.h"

Link *createLink(const LinkSettings &settings, QObject *parent);
