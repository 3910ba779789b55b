#pragma once

#include "history/eventwords.h"
#include "site/serviceentry.h"

/// Those entries of the service journal as CSV. Returns the number of rows. Throws InputError.
qint64 exportJournal(const ServiceJournal &journal, const QList<ServiceEntry> &entries,
                     const EventWords &words, const QString &path);
