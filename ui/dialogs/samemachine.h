#pragma once

#include "ui/dialogs/formdialog.h"
#include "ui/sitedocument.h"

/// Saves a site that a form has edited, and finishes the form. If a genset that has been read gets
/// another model, link or address, it first asks whether that is the same machine. A different one
/// gets a new id, which leaves the record with the old.
void saveAskingIfSameMachine(FormDialog &form, SiteDocument &document, const SiteSettings &edited);
