#pragma once

#include "ui/style/theme.h"
#include "ui/widgets/controls.h"

inline QLabel *createWrappedLabel(const QString &text, const char *style = "")
{
    QLabel *label = createLabel(text, style);
    label->setWordWrap(true);
    return label;
}

/// For what is wrong with an entry. It is hidden until there is something to say.
inline void markAsProblem(QLabel *label)
{
    label->setStyleSheet(QString("background: %1; border-radius: %2px; padding: %3px;")
                             .arg(Theme::current().wash(Mark::Warning).name())
                             .arg(scaled(4))
                             .arg(scaled(6)));
    label->hide();
}
