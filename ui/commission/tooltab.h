#pragma once

#include "sitedocument.h"
#include "toolrun.h"

#include <QWidget>

class QBoxLayout;
class QLabel;
class QPushButton;

/// What the commissioning page has chosen to work on.
struct ToolTarget
{
    SiteDocument &document;
    QString linkId;
    /// Null for a link without gensets.
    Genset *genset = nullptr;

    LinkRunner &link() const { return document.station().linkForTools(linkId); }
};

/// A tool's tab: a row of controls that ends in its button, a body, and a line for its progress.
/// While the tool runs, the button cancels it.
class ToolTab : public QWidget
{
    Q_OBJECT

protected:
    ToolTab(ToolTarget target, const QString &action, const QString &hint);

    /// Called by the button, and ends in `run`. May throw InputError.
    virtual void begin() = 0;
    void run(const ToolRun::Work &work);

    /// Before the button. The label may be empty.
    void addControl(const char *name, const QString &label, QWidget *control);
    void setBody(QWidget *body);
    /// At the right of the line of progress.
    void addFooterButton(QPushButton *button);
    void setStatus(const QString &text);

    const ToolTarget m_target;
    ToolRun *m_run;

private:
    QBoxLayout *m_controls;
    QBoxLayout *m_footer;
    QLabel *m_status;
};
