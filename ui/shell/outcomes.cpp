#include "ui/shell/outcomes.h"

Outcomes::Outcomes(const Desk &desk)
{
    connect(&desk, &Desk::commandFinished, this,
            [this](const QString &id, const CommandResult &result) {
                if (result.outcome != Outcome::Unconfirmed)
                    return;
                m_unconfirmed << Entry{id, result};
                emit changed();
            });
}

void Outcomes::dismissNewest()
{
    if (m_unconfirmed.isEmpty())
        return;
    m_unconfirmed.removeLast();
    emit changed();
}
