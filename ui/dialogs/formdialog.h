#pragma once

#include <QDialog>

#include <functional>

class QComboBox;
class QDialogButtonBox;
class QFormLayout;
class QLabel;
class QTabWidget;

/// A form that stays open, with everything typed, until what it asks for has been done.
class FormDialog : public QDialog
{
    Q_OBJECT

public:
    /// The button that does it is named "save".
    FormDialog(const QString &title, const QString &action, QWidget *parent);

    /// Adds a row. The name is for tests and scripts.
    template<typename Field>
    Field *addField(const char *name, const QString &label)
    {
        auto *field = new Field;
        addRow(name, label, field);
        return field;
    }
    class QLineEdit *addPassword(const char *name, const QString &label);
    void addText(const QString &text);
    void setMessage(const QString &text);

    /// An InputError from it is shown, and keeps the form open.
    std::function<void()> apply;
    /// From inside `apply`: the work goes on, and `finish` will tell how it ended.
    void wait();
    /// From inside `apply`: another dialog has taken over, and may be cancelled.
    void stay() { m_stays = true; }
    void finish(const QString &problem);

    void done(int result) override;

protected:
    void beginColumn();
    void addTab(QWidget *page, const QString &title);
    static void choose(QComboBox *box, const QVariant &value);

    /// The column that fields are being added to.
    QFormLayout *m_form = nullptr;
    QTabWidget *m_tabs;
    QDialogButtonBox *m_buttons;

private:
    void addRow(const char *name, const QString &label, QWidget *field);

    QLabel *m_message;
    QPushButton *m_action;
    bool m_stays = false;
};
