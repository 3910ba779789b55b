#pragma once

#include <QCoreApplication>

/// The one translation context for code, so that a phrase is translated once wherever it is used.
struct Tr
{
    Q_DECLARE_TR_FUNCTIONS(Tr)
};
