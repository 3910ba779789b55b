#pragma once

#include "profile/catalogue.h"

/// A model's points as a page of the manual, in Markdown.
QString pointListOf(const ProfileFilePtr &file);
