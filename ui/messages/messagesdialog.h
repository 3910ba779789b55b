#pragma once

#include "desk/desk.h"
#include "ui/dialogs/formdialog.h"

/// Who is told of alarms. Each change is saved at once, so that it can be tested.
class MessagesDialog : public FormDialog
{
    Q_OBJECT

public:
    MessagesDialog(Desk &desk, QWidget *parent);

private:
    void showRecipients();
    /// Empty if none is selected.
    QString selected() const;
    void remove(const QString &id);
    void test(const QString &id);
    void editHeartbeat();

    Desk &m_desk;
    class ItemTable *m_table;
    QLabel *m_heartbeat;
};
