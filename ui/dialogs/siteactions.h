#pragma once

#include "sitedocument.h"

// Each opens a dialog over the window and returns at once. An empty id asks for a new one.

void editLink(SiteDocument &document, const QString &id, QWidget *window);
/// Begins with a link if the site has none.
void editGenset(SiteDocument &document, const QString &id, QWidget *window);
void removeLink(SiteDocument &document, const QString &id, QWidget *window);
void removeGenset(SiteDocument &document, const QString &id, QWidget *window);
