#pragma once

#include "commission/scan.h"
#include "ui/sitedocument.h"

class QDialog;

// Each opens a dialog over the window and returns at once. An empty id asks for a new one.

/// The connection wizard: from its beginning, or on a link of the site, perhaps with a scan's
/// finds.
QDialog *connectController(SiteDocument &document, QWidget *window, const QString &linkId = {},
                           const QList<Found> &finds = {});
void editLink(SiteDocument &document, const QString &id, QWidget *window);
/// A new one comes by way of the wizard.
void editGenset(SiteDocument &document, const QString &id, QWidget *window);
void removeLink(SiteDocument &document, const QString &id, QWidget *window);
void removeGenset(SiteDocument &document, const QString &id, QWidget *window);
